"""steelprep: an exam-practice question bank and auto-grader."""
