# The path is relative and fixed. `capsettle run` starts dbt in a private folder that holds a file of this
# name, so dbt's parse cache serves every warehouse. `capsettle load` writes one for plain dbt to work on.
capsettle:
  target: duckdb
  outputs:
    duckdb: &duckdb
      type: duckdb
      path: development.duckdb
      schema: reference
      threads: 2
      config_options:
        storage_compatibility_version: v1.2.0
        autoinstall_known_extensions: false
        memory_limit: "{{ env_var('CAPSETTLE_MEMORY_LIMIT', '') or '3GiB' }}"
    # `capsettle run --project` starts dbt in the user's folder, where the project's relative paths lead.
    project:
      <<: *duckdb
      path: "{{ env_var('CAPSETTLE_DBT_DRAFT') }}"
      schema: "{{ env_var('CAPSETTLE_DBT_SCHEMA') }}"
    # `capsettle run --engine spark` starts the session that dbt-spark finds, and makes the schema.
    spark:
      type: spark
      method: session
      host: unused
      schema: "{{ env_var('CAPSETTLE_SPARK_SCHEMA') }}"
      threads: 4
