"""The general rules, which hold on every frame of every case. They need no script and do no I/O."""
