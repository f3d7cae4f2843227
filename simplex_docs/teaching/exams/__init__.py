"""Papers, keys and a table of answers for every version of an exam."""
