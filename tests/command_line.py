"""A command run inside the test's process, which saves starting Python."""

import io
import subprocess
from contextlib import chdir, redirect_stderr, redirect_stdout
from unittest.mock import patch

from files2sip._cli.commands import app


def typed(office, *arguments):
    """Like `Office.run`, for a line that can be parsed."""
    words, out, err = list(map(str, arguments)), io.StringIO(), io.StringIO()
    line = patch("sys.argv", ["files2sip", *words])
    with line, chdir(office.root), redirect_stdout(out), redirect_stderr(err):
        status = app(words, "files2sip", standalone_mode=False)
    return subprocess.CompletedProcess(words, status or 0, out.getvalue(), err.getvalue())
