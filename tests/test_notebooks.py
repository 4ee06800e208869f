"""Every notebook is valid, and nbclient gets the outputs that are saved in it."""

import subprocess
import tempfile
import unittest
import warnings
from pathlib import Path

import nbformat
from nbclient import NotebookClient

from support import BINARY, ROOT, TIMEOUT


def visible(cell: nbformat.NotebookNode) -> list[tuple[str, object]]:
    """Returns a cell's outputs, with the pieces of each stream joined."""
    outputs: list[tuple[str, object]] = []
    for output in cell.get("outputs", []):
        if output.output_type != "stream":
            outputs.append((output.output_type, output.get("data", output.get("traceback"))))
        elif outputs and outputs[-1][0] == output.name:
            outputs[-1] = (output.name, outputs[-1][1] + output.text)
        else:
            outputs.append((output.name, output.text))
    return outputs


class Notebooks(unittest.TestCase):
    def check(self, path: Path) -> None:
        with warnings.catch_warnings():
            warnings.simplefilter("error")  # nbformat mends some faults with only a warning
            saved, ran = (nbformat.read(path, as_version=4) for _ in range(2))
            nbformat.validate(saved)
        NotebookClient(ran, timeout=TIMEOUT, resources={"metadata": {"path": path.parent}}).execute()
        nbformat.validate(ran)
        for before, after in zip(saved.cells, ran.cells):
            if "output-varies" not in before.metadata.get("tags", []):
                self.assertEqual(visible(before), visible(after), before.source)

    def test_the_committed_notebooks(self) -> None:
        paths = sorted((ROOT / "notebooks").glob("*.ipynb"))
        self.assertTrue(paths)
        for path in paths:
            with self.subTest(path.name):
                self.check(path)

    def test_a_notebook_written_by_run(self) -> None:
        cell = nbformat.v4.new_code_cell
        notebook = nbformat.v4.new_notebook(
            cells=[
                nbformat.v4.new_markdown_cell("# Gröbner <b>"),
                cell("ring QQ[x, y]\nprint(x)\ndisplay(table([[x, 1]]))\nx^2"),
                cell("1/0", metadata={"tags": ["raises-exception"]}),
                cell(""),
            ]
        )
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "new.ipynb")
            nbformat.write(notebook, path)
            subprocess.run([BINARY, "run", path], check=True)
            self.check(path)
            self.assertEqual(nbformat.writes(nbformat.read(path, as_version=4)) + "\n", path.read_text("utf-8"))
