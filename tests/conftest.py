"""Being here puts this folder on the path, so any test can import `support` and `tools`."""

import pytest

pytest.register_assert_rewrite("support", "tools")
