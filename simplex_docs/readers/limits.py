"""The sizes past which input is refused rather than read."""

MAX_MEGABYTES = 5
MAX_CONSTRAINTS = 500
MAX_VARIABLES = 1_000
# Far more than any problem within the limits above needs, unless it repeats itself.
MAX_STATEMENTS = 20_000
MAX_LATEX_PIECES = 100_000
MAX_DIGITS = 1_000
MAX_BRACKET_DEPTH = 50
MAX_NAME_LENGTH = 100
MAX_LABEL_WORDS = 20
# Equations times variables, in a system to eliminate.
MAX_COEFFICIENTS = 10_000

TOO_MANY_STATEMENTS = (
    f"this passes the limit of {MAX_STATEMENTS:,} statements, listed names and words. "
    f"A problem may have {MAX_CONSTRAINTS} constraints and {MAX_VARIABLES:,} variables."
)
