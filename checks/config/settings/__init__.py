"""Django's settings, one topic a module."""

from .accounts import *  # noqa: F403
from .core import *  # noqa: F403
from .installation import *  # noqa: F403
