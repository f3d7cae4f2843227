"""Turns exact geometry into a figure: a window, shapes, and labels that keep apart."""
