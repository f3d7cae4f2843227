"""A folder of problems as a static site.

Only `making` and `facts` need SymPy, so a build that finds nothing to do never loads it.
"""
