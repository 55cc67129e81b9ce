package org.precedent.store;

import static org.precedent.store.schema.Tables.RELATION_SEQUENCE;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.precedent.io.ModelReader;
import org.precedent.io.ModelWriter;
import org.precedent.lm.KneserNey;
import org.precedent.lm.LanguageModel;

/** A trigram model of the targets' dependency relations, and the rows that it is derived from. */
public record RelationModel(LanguageModel trigrams) {
  /** The name of the empty {@link WeightSet} that tells when the rows were made. */
  public static final String MODEL_NAME = "dependency/relations";

  private static final String FORMAT = "relation-model/1";
  private static final int ORDER = 3;

  static RelationModel open(Path file) {
    return new RelationModel(new LanguageModel(ModelReader.open(file, FORMAT)));
  }

  static void replaceRows(Database database, List<List<String>> sequences) {
    database.sql().deleteFrom(RELATION_SEQUENCE).execute();
    try (BulkInsert rows =
        new BulkInsert(database, RELATION_SEQUENCE, RELATION_SEQUENCE.fields())) {
      for (int id = 0; id < sequences.size(); id++) {
        rows.add(id, String.join(" ", sequences.get(id)));
      }
    }
  }

  /** Reads the rows now, and returns what writes their model to a file. */
  static Consumer<Path> estimate(Database database, long revision) {
    KneserNey model = new KneserNey(ORDER);
    database
        .sql()
        .selectFrom(RELATION_SEQUENCE)
        .orderBy(RELATION_SEQUENCE.ID)
        .forEach(row -> model.add(List.of(row.getRelations().split(" "))));
    return file -> ModelWriter.write(file, FORMAT, revision, model::write);
  }
}
