"""Runs a command, and prints its seconds, its peak memory and its output as JSON."""

import json
import resource
import subprocess
import sys
import time

start = time.perf_counter()
run = subprocess.run(sys.argv[1:], stdout=subprocess.PIPE, check=False)
seconds = time.perf_counter() - start
unit = 1 if sys.platform == "darwin" else 1024
megabytes = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * unit / 1e6
print(json.dumps({"seconds": seconds, "megabytes": megabytes, "output": json.loads(run.stdout)}))
