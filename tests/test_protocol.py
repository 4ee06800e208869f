"""Jupyter's own conformance suite. The language has no pager and no way to clear a cell."""

import jupyter_kernel_test

import support  # noqa: F401 (installs the kernel)


class Protocol(jupyter_kernel_test.KernelTests):
    kernel_name = "gbkernel"
    language_name = "gb"
    file_extension = ".gb"

    code_hello_world = 'print("hello, world")'
    code_stderr = "ring QQ[u, v]\nu = 1"
    code_generate_error = "1/0"
    code_inspect_sample = "groebner"
    completion_samples = [{"text": "s_polyn", "matches": ["s_polynomial"]}, {"text": "zzzz", "matches": []}]
    complete_code_samples = ["1", "a = [1,\n2]", "def f(a):\n    return a\n\n"]
    incomplete_code_samples = ["[1,", "for i in range(3):"]
    invalid_code_samples = ["1 +* 2", ")"]
    code_execute_result = [
        {"code": "6*7", "result": "42"},
        {"code": "1/2 + 1/3", "result": "5/6"},
        {"code": "ring QQ[x, y]\n(x + y)^2", "mime": "text/latex"},
    ]
    code_display_data = [{"code": "display(table([[1, 2]]))", "mime": "text/html"}]
    code_history_pattern = "6*7"
    supported_history_operations = ("tail", "range", "search")
