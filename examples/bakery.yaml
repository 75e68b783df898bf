# Is there a baking plan that meets the orders? The profit in the file is ignored.
problem: linear-feasibility
file: bakery.mps
