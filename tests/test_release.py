"""The kernel and the library work away from this checkout."""

import hashlib
import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path
from unittest.mock import patch

from support import ROOT, running


def run(*command: str | Path, cwd: Path, **variables: str) -> str:
    # These are the settings of `make build`, whose compiled packages are reused.
    settings = {"CGO_ENABLED": "0", "GOFLAGS": os.environ.get("GOFLAGS", "") + " -trimpath"}
    return subprocess.run(command, cwd=cwd, env=os.environ | settings | variables, check=True, stdout=subprocess.PIPE, text=True).stdout


class Release(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(tempfile.mkdtemp(prefix="with space "))
        self.addCleanup(shutil.rmtree, self.folder)

    def check_installed(self) -> None:
        with patch.dict(os.environ, JUPYTER_PATH=str(self.folder / "share" / "jupyter")), running() as kernel:
            self.assertTrue(Path(kernel.manager.kernel_spec.argv[0]).resolve().is_relative_to(self.folder.resolve()))
            self.assertEqual(kernel.value("ring QQ[x, y]\ngroebner([x + y, x - y])"), "[y, x]")

    def test_an_unpacked_archive(self) -> None:
        dist = self.folder / "dist"
        target = "/".join(run("go", "env", "GOOS", "GOARCH", cwd=ROOT).split())
        parts = self.folder / "parts"  # the real ones need Node.js
        parts.mkdir()
        (parts / "part").write_text("carried")
        run(ROOT / "scripts" / "dist", dist, target, cwd=ROOT, WEB_PARTS=str(parts))
        checksum, name = (dist / "SHA256SUMS").read_text().split()
        self.assertEqual(hashlib.sha256((dist / name).read_bytes()).hexdigest(), checksum)
        shutil.unpack_archive(dist / name, dist)
        self.assertEqual((dist / name.removesuffix(".tar.gz") / "gbkernel-web" / "part").read_text(), "carried")
        run("./gbkernel", "install", "--prefix", self.folder, cwd=dist / name.removesuffix(".tar.gz"))
        shutil.rmtree(dist)
        self.check_installed()

    @unittest.skipUnless((ROOT / ".git").exists(), "this is not a git checkout")
    def test_a_clone_that_is_deleted(self) -> None:
        run("git", "clone", "--quiet", "--depth=1", ROOT.as_uri(), "clone", cwd=self.folder)
        run("go", "run", "./cmd/gbkernel", "install", "--prefix", "..", cwd=self.folder / "clone")
        shutil.rmtree(self.folder / "clone")
        self.check_installed()

    def test_a_go_program_elsewhere(self) -> None:
        module = "github.com/gbkernel/gbkernel"
        shutil.copy(ROOT / "tests" / "testdata" / "main.go", self.folder)
        shutil.copy(ROOT / "go.sum", self.folder)
        run("go", "mod", "init", "example.org/elsewhere", cwd=self.folder)
        run("go", "mod", "edit", f"-require={module}@v0.0.0", f"-replace={module}={ROOT}", cwd=self.folder)
        self.assertEqual(run("go", "run", "-mod=mod", ".", cwd=self.folder), "[y^2 - 1/2*x x*y x^2]\n")
