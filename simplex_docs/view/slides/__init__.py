"""A document cut into frames, with the parts of each pivot revealed in turn."""
