"""How the command meets a closed pipe and Ctrl-C."""

import io
import os
import signal
import stat
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

INTERRUPTED = 130  # The exit status.


class _Pipe(io.FileIO):
    def write(self, content: Any, /) -> int:
        try:
            return super().write(content)
        except (BrokenPipeError, ConnectionResetError):
            return len(content)


def ignore_closed_pipes() -> None:
    """Drops what is printed after a pipe's reader has gone, so that files are still written."""
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None or stream is not getattr(sys, f"__{name}__"):
            continue
        mode = os.fstat(stream.fileno()).st_mode
        if stat.S_ISFIFO(mode) or stat.S_ISSOCK(mode):
            pipe = io.BufferedWriter(_Pipe(stream.fileno(), "w", closefd=False))
            by_line = stream.line_buffering or stream.write_through
            text = io.TextIOWrapper(pipe, stream.encoding, stream.errors, line_buffering=by_line)
            setattr(sys, name, text)


@contextmanager
def ending_on_interrupt() -> Iterator[None]:
    """Ctrl-C ends the command, even where a library drops it or makes another error of it."""
    is_main = threading.current_thread() is threading.main_thread()
    if not is_main or signal.getsignal(signal.SIGINT) is not signal.default_int_handler:
        yield
        return
    was_interrupted = False
    earlier_hook = sys.unraisablehook

    def interrupt(*_: object) -> None:
        nonlocal was_interrupted
        was_interrupted = True
        raise KeyboardInterrupt

    def repeat() -> None:
        if is_running:
            os.kill(os.getpid(), signal.SIGINT)

    def repeat_if_dropped(dropped: Any) -> None:
        if not isinstance(dropped.exc_value, KeyboardInterrupt):
            earlier_hook(dropped)
            return
        # Raised at once, it would land in this hook and be dropped again.
        timer = threading.Timer(0.02, repeat)
        timer.daemon = True
        timer.start()

    is_running = True
    signal.signal(signal.SIGINT, interrupt)
    sys.unraisablehook = repeat_if_dropped
    try:
        yield
    finally:
        is_running = False
        sys.unraisablehook = earlier_hook
        signal.signal(signal.SIGINT, signal.default_int_handler)
        if was_interrupted:
            sys.exit(INTERRUPTED)
