"""What is built from solutions: sites, fresh problems, exams, and marking."""
