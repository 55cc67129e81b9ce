package org.precedent.store.record;

import java.nio.file.Path;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.jooq.exception.DataAccessException;
import org.precedent.io.PrecedentException;
import org.precedent.snapshot.Memory;

/** The version of the tables. Flyway is slow to start, so it runs only when that differs. */
public final class Schema {
  /** The number of the last file in db-migrations. */
  public static final int VERSION = 3;

  private static final String LATEST =
      "SELECT MAX(CAST(\"version\" AS INT)) FROM \"flyway_schema_history\" WHERE \"success\"";

  private Schema() {}

  /**
   * The version of a file, which is left untouched.
   *
   * @throws PrecedentException if it is newer than this program
   */
  public static int versionOf(Path file) {
    try (Database database = Database.readOnly(file)) {
      int version = version(database);
      if (version > VERSION) {
        throw tooNew(file);
      }
      return version;
    }
  }

  private static int version(Database database) {
    return database.sql().fetchSingle(LATEST).get(0, int.class);
  }

  /** Creates the tables, or brings them up to date. H2 cannot roll this back: use a draft. */
  public static void migrate(Path file) {
    try {
      Flyway.configure(Schema.class.getClassLoader())
          .dataSource(Database.source(file, ""))
          .locations("classpath:org/precedent/store/migrations")
          .failOnMissingLocations(true)
          .validateOnMigrate(false)
          .loggers("slf4j")
          .load()
          .migrate();
    } catch (FlywayException e) {
      throw new DataAccessException("cannot migrate " + file, e);
    }
    Database.requireWritten(file, database -> version(database) == VERSION);
  }

  /** Brings a draft of an older record up to date, and cuts its TSCs again. */
  public static void upgrade(Path file) {
    migrate(file);
    try (Database database = Database.draft(file)) {
      TscRows tscs = new TscRows(database);
      tscs.deleteAll();
      tscs.insert(new ExampleRows(database, Memory.TEAM).readAll(), () -> {});
      database.commit();
      // Changing a table's columns copies its rows, and leaves the old ones as dead space.
      database.compact();
    }
    Database.requireWritten(file, database -> version(database) == VERSION);
  }

  static PrecedentException tooNew(Path file) {
    return new PrecedentException(
        file + " was written by a newer version of Precedent; upgrade Precedent to use it");
  }
}
