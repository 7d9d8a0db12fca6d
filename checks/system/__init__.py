"""All that differs between operating systems. Both modules offer the same names."""

import sys

if sys.platform == "win32":
    from .windows import *  # noqa: F403
else:
    from .unix import *  # noqa: F403
