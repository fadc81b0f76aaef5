{{ parameters_as_columns(ref('parameters'), 'rules') }}
