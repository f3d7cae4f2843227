"""Being here puts this folder on the path, so that a test at any depth can import `tools`."""

import pytest

pytest.register_assert_rewrite("tools")
