"""The `fire-focus` command."""

import io
import sys


def main() -> int:
    try:
        from .standalone.command import run_command  # noqa: PLC0415
    except ModuleNotFoundError as error:
        sys.stderr.write(
            f"fire-focus: error: {error.name} is missing. Install Fire Focus with the extra [standalone].\n"
        )
        return 1
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # a scheduler's locale may have no "²"
    return run_command(sys.argv[1:])


if __name__ == "__main__":
    sys.exit(main())
