# Where was the robot? Add --output poses.g2o to save the answer, or --report map.html to see it.
problem: pose-graph
graph: courtyard.g2o
