"""The shipped questions, clauses, tables, figures, blueprints and layouts. Data only."""
