"""The plans and stair sections of a model, with the review's findings on them, as SVG that any format can use."""
