"""Into and out of a Brightway project. Only `project` and `storing` import bw2data, so workers never do."""
