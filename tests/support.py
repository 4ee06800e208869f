"""Installs the built kernel where only this process finds it, and talks to it."""

import atexit
import os
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from jupyter_client.blocking.client import BlockingKernelClient
from jupyter_client.manager import KernelManager

ROOT = Path(__file__).resolve().parent.parent
BINARY = ROOT / "bin" / "gbkernel"
TIMEOUT = 120

Message = dict[str, Any]

_home = tempfile.TemporaryDirectory()
atexit.register(_home.cleanup)
os.environ.pop("JUPYTER_PATH", None)
os.environ["JUPYTER_DATA_DIR"] = _home.name
os.environ["JUPYTER_PREFER_ENV_PATH"] = "0"
subprocess.run([BINARY, "install"], check=True, stdout=subprocess.DEVNULL)


class Kernel:
    """A running kernel and its client."""

    def __init__(self, manager: KernelManager, client: BlockingKernelClient) -> None:
        self.manager = manager
        self.client = client

    def published(self, request: str) -> Iterator[Message]:
        """Yields what a request publishes, up to its idle status."""
        while True:
            message = self.client.get_iopub_msg(timeout=TIMEOUT)
            if message["parent_header"].get("msg_id") == request:
                if message["content"].get("execution_state") == "idle":
                    return
                yield message

    def reply(self, request: str) -> Message:
        while True:
            message = self.client.get_shell_msg(timeout=TIMEOUT)
            if message["parent_header"]["msg_id"] == request:
                return message["content"]

    def execute(self, code: str) -> tuple[Message, list[Message]]:
        request = self.client.execute(code)
        published = list(self.published(request))
        return self.reply(request), published

    def value(self, code: str) -> str:
        """Returns the plain text of a cell's result."""
        reply, published = self.execute(code)
        if reply["status"] != "ok":
            raise AssertionError(f"{code}: {reply}")
        return next(m["content"]["data"]["text/plain"] for m in published if m["msg_type"] == "execute_result")


@contextmanager
def running(name: str = "gbkernel", transport: str = "tcp", **launch: Any) -> Iterator[Kernel]:
    manager = KernelManager(kernel_name=name, transport=transport)
    if transport == "ipc":
        manager.ip = os.path.join(_home.name, "k")
    manager.start_kernel(**launch)
    client = manager.client()
    client.start_channels()
    try:
        client.wait_for_ready(timeout=TIMEOUT)
        yield Kernel(manager, client)
    finally:
        client.stop_channels()
        manager.shutdown_kernel()
