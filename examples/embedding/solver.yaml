solver: {type: lbfgs, memory: 5}
stop: {max-seconds: 10}
