"""The frozen, prose-free results of work other than a run of tableaux."""
