"""Stops a program by a signal at an exact step of writing, through interrupter.c."""
from support.programs import BUILD, environment


def interruption(call, number, pattern):
    """The variables that raise signal `number` where `call` (write, fsync or rename) meets a file like `pattern`."""
    return {"LD_PRELOAD": str(BUILD / "tests/support/libinterrupter.so"), "INTERRUPT_CALL": call,
            "INTERRUPT_SIGNAL": str(int(number)), "INTERRUPT_PATH": str(pattern),
            "ASAN_OPTIONS": environment()["ASAN_OPTIONS"] + ":verify_asan_link_order=0"}


def contents(folder):
    """Everything within a folder, hidden or not: each file's bytes, or None for a folder."""
    return {str(path.relative_to(folder)): None if path.is_dir() else path.read_bytes() for path in folder.rglob("*")}
