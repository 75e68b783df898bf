# The morning rush in an invented town with a free bridge and a toll bridge.
# Drivers value 50 cents at one minute. Try --set toll-weight=0 to see what the toll does to the old bridge, link 7.
problem: traffic
network: river-town_net.tntp
trips: river-town_trips.tntp
toll-weight: 0.02
