"""The sizes past which input is refused rather than read."""

MAX_MEGABYTES = 5
MAX_CONSTRAINTS = 500
MAX_VARIABLES = 1_000
MAX_DIGITS = 1_000
MAX_BRACKET_DEPTH = 50
MAX_NAME_LENGTH = 100
MAX_LABEL_WORDS = 20
# Equations times variables, in a system to eliminate.
MAX_COEFFICIENTS = 10_000
