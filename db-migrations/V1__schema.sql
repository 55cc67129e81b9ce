CREATE TABLE store_info (
  source_language VARCHAR NOT NULL,
  target_language VARCHAR NOT NULL,
  revision BIGINT NOT NULL
);
