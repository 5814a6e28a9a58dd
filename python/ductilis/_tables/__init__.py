"""Tables of cases in CSV, xlsx and Parquet files."""
