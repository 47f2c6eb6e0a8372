description: An AC station with two sockets, on which nearly everything can be configured.
evses: [[sType2], [sType2]]
