"""Times start-up and a trivial cell, beside ipykernel, through jupyter_client."""

import statistics
import subprocess
import time

from jupyter_client.manager import KernelManager

from support import TIMEOUT, Kernel

STARTS = 15
CELLS = 100


def measure(name: str) -> tuple[float, float]:
    """Returns the seconds from launch to the first reply, and a cell's median seconds to idle."""
    manager = KernelManager(kernel_name=name)
    began = time.perf_counter()
    manager.start_kernel(stderr=subprocess.DEVNULL)
    client = manager.client()
    client.context.reconnect_ivl = 1  # libzmq's usual pause between attempts, 100 ms or more, would hide the start
    client.start_channels(hb=False)
    try:
        client.kernel_info(reply=True, timeout=TIMEOUT)
        start = time.perf_counter() - began
        client.wait_for_ready(timeout=TIMEOUT)
        kernel, cells = Kernel(manager, client), []
        for _ in range(CELLS):
            began = time.perf_counter()
            if kernel.value("1 + 1") != "2":
                raise SystemExit(f"{name} cannot add")
            cells.append(time.perf_counter() - began)
        return start, statistics.median(cells)
    finally:
        client.stop_channels()
        manager.shutdown_kernel()


def main() -> None:
    runs = [(measure("gbkernel"), measure("python3")) for _ in range(STARTS)]
    print(f"Medians of {STARTS} starts, with {CELLS} cells in each.\n")
    print("| | gbkernel | ipykernel | ratio |\n| --- | --- | --- | --- |")
    for column, what in enumerate(["launch to first reply", "`1 + 1`, request to idle"]):
        ours, theirs = (statistics.median(run[side][column] for run in runs) for side in range(2))
        print(f"| {what} | {1000 * ours:.1f} ms | {1000 * theirs:.1f} ms | {ours / theirs:.3f} |")


if __name__ == "__main__":
    main()
