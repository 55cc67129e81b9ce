package org.precedent.project.layout;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;

/** Lists the files that a team keeps, without what it builds or what it takes from others. */
final class Walker extends SimpleFileVisitor<Path> {
  private static final Set<String> GENERATED_OR_BORROWED =
      Set.of(
          "build",
          "_build",
          "builddir",
          "target",
          "dist",
          "out",
          "bin",
          "obj",
          "tmp",
          "DerivedData",
          "node_modules",
          "bower_components",
          "vendor",
          "third_party",
          "3rdparty",
          "Pods",
          "Carthage",
          "deps",
          "venv",
          "site-packages");

  /** Tests hold files that are incomplete or broken on purpose. */
  private static final Set<String> OF_TESTS =
      Set.of("test", "tests", "__tests__", "androidTest", "testdata", "fixtures", "spec");

  private final Path root;
  private final Predicate<Path> wanted;
  private final Predicate<Path> excluded;
  private final Progress progress;
  private final List<Path> files = new ArrayList<>();

  private Walker(Path root, Predicate<Path> wanted, Predicate<Path> excluded, Progress progress) {
    this.root = root;
    this.wanted = wanted;
    this.excluded = excluded;
    this.progress = progress;
  }

  /** The wanted files in order of name. A link to a file is listed; one to a folder is not. */
  static List<Path> files(
      Path root, Predicate<Path> wanted, Predicate<Path> excluded, Progress progress) {
    Walker walker = new Walker(root, wanted, excluded, progress);
    try {
      Files.walkFileTree(root, walker);
    } catch (IOException e) {
      throw new PrecedentException("cannot read " + root + ": " + e.getMessage(), e);
    }
    return walker.files.stream().sorted().toList();
  }

  @Override
  public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
    String name = String.valueOf(folder.getFileName());
    boolean passed =
        name.startsWith(".")
            || name.startsWith("cmake-build-")
            || name.endsWith(".framework")
            || GENERATED_OR_BORROWED.contains(name)
            || OF_TESTS.contains(name)
            || excluded.test(folder);
    return passed && !folder.equals(root) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
    if (!String.valueOf(file.getFileName()).startsWith(".")
        && wanted.test(file)
        && !excluded.test(file)
        && Files.isRegularFile(file)) {
      files.add(file);
    }
    return FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFileFailed(Path file, IOException failure) {
    progress.note("warning: cannot read " + file + ", so it is passed over");
    return FileVisitResult.CONTINUE;
  }
}
