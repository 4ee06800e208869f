"""What people do to a running kernel, through jupyter_client and libzmq."""

import os
import signal
import unittest
from collections.abc import Callable

from support import Kernel, running

FOREVER = "while True:\n    n = 1"


class Client(unittest.TestCase):
    def check_interrupt(self, kernel: Kernel, interrupt: Callable[[], object]) -> None:
        kernel.execute("kept = 41")
        request = kernel.client.execute("print('begun')\n" + FOREVER)
        next(m for m in kernel.published(request) if m["msg_type"] == "stream")
        self.assertTrue(kernel.client.hb_channel.is_beating())
        interrupt()
        self.assertEqual(kernel.reply(request)["ename"], "Interrupted")
        self.assertEqual(kernel.value("kept + 1"), "42")

    def test_an_interrupt_keeps_the_variables(self) -> None:
        with running() as kernel:
            self.check_interrupt(kernel, kernel.manager.interrupt_kernel)
            self.check_interrupt(kernel, lambda: kernel.manager.signal_kernel(signal.SIGINT))

    def test_a_restart_forgets_them(self) -> None:
        with running() as kernel:
            kernel.execute("kept = 41")
            process = kernel.manager.provisioner.process
            kernel.client.execute(FOREVER)
            kernel.manager.restart_kernel()
            self.assertEqual(process.returncode, 0)
            kernel.client.wait_for_ready(timeout=60)
            self.assertEqual(kernel.execute("kept")[0]["status"], "error")

    def test_run_all_stops_at_an_error(self) -> None:
        with running() as kernel:
            cells = ["a = 1\n" + FOREVER, "a = 2", "a = 3"]
            requests = [kernel.client.execute(code) for code in cells]
            next(m for m in kernel.published(requests[0]) if m["msg_type"] == "display_data")
            kernel.manager.interrupt_kernel()
            self.assertEqual([kernel.reply(r)["status"] for r in requests], ["error", "aborted", "aborted"])
            self.assertEqual(kernel.value("a"), "1")

    def test_ipc(self) -> None:
        with running(transport="ipc") as kernel:
            self.assertEqual(kernel.value("6*7"), "42")

    def test_a_million_lines_do_not_flood(self) -> None:
        with running() as kernel:
            _, published = kernel.execute("for i in range(10^6):\n    print(i)")
            text = "".join(m["content"].get("text", "") for m in published)
            self.assertLess(len(published), 1000)
            self.assertLess(len(text), 10**6)
            self.assertIn("989990 lines", text)
            self.assertTrue(text.endswith("999999\n"))

    def test_the_memory_limit_keeps_the_variables(self) -> None:
        with running(env={**os.environ, "GBKERNEL_MEMORY_LIMIT": "64M"}) as kernel:
            kernel.execute("kept = 41")
            reply, _ = kernel.execute("[2^100000 + i for i in range(100000)]")
            self.assertEqual(reply["ename"], "LimitError")
            self.assertIn("64 MiB", reply["evalue"])
            self.assertEqual(kernel.value("kept + 1"), "42")
