# Tables that capsettle writes beside the extracts. They declare no key, so no file feeds them.
sources:
  - name: raw
    tables:
      - name: files
        description: Each file and extract that it feeds, with its SHA-256 hash and its number of rows.

      - name: load_findings
        description: What the loader noticed that does not stop a run.

      - name: run_settings
        description: One row, whose `through` is the last billing period asked for, or null for the default.

      - name: clock
        description: One row, whose `current_period` is the month in which the run was made, in Eastern Standard Time.

      - name: today
        description: One row, whose `today` is the day of the last run or receipt, in Eastern Standard Time.
