"""Someone's own tableaux, and what was found in them."""
