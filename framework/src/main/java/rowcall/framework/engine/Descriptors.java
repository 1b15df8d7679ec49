package rowcall.framework.engine;

import java.io.File;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.AbstractTestDescriptor;
import org.junit.platform.engine.support.descriptor.ClasspathResourceSource;
import org.junit.platform.engine.support.descriptor.FilePosition;
import org.junit.platform.engine.support.descriptor.FileSource;
import rowcall.framework.plan.Row;
import rowcall.framework.yaml.Position;

/** The tree that the platform sees. Ids are made of names, so they stay the same when rows move or are left out. */
final class Descriptors {
    private Descriptors() {}

    static TestDescriptor plan(UniqueId engine, PartRun run) {
        String name = run.program().plan().record().name();
        Container plan = new Container(engine.append("plan", name), name);
        PartDescriptor part = new PartDescriptor(plan.getUniqueId().append("part", run.name()), run);
        plan.addChild(part);
        run.program()
                .order()
                .forEach(row ->
                        part.addChild(new RowDescriptor(part.getUniqueId().append("row", row.symbol()), row)));
        return plan;
    }

    private static class Container extends AbstractTestDescriptor {
        Container(UniqueId id, String name) {
            super(id, name);
        }

        @Override
        public Type getType() {
            return Type.CONTAINER;
        }
    }

    static final class PartDescriptor extends Container {
        private final PartRun run;

        PartDescriptor(UniqueId id, PartRun run) {
            super(id, run.name());
            this.run = run;
        }

        PartRun run() {
            return run;
        }
    }

    static final class RowDescriptor extends AbstractTestDescriptor {
        private final Row row;

        RowDescriptor(UniqueId id, Row row) {
            super(id, row.symbol(), source(row.position()));
            this.row = row;
        }

        Row row() {
            return row;
        }

        @Override
        public Type getType() {
            return Type.TEST;
        }

        private static TestSource source(Position position) {
            FilePosition line = FilePosition.from(position.line());
            return position.resource()
                    ? ClasspathResourceSource.from(position.file(), line)
                    : FileSource.from(new File(position.file()), line);
        }
    }
}
