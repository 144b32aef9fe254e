"""What the lessons study, in numpy alone: one module for each mechanism or object."""
