package rowcall.framework.engine;

import org.junit.platform.engine.EngineDiscoveryRequest;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.ExecutionRequest;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestEngine;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.EngineDescriptor;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;
import rowcall.framework.result.RowRecord;
import rowcall.framework.result.RowResult;
import rowcall.instruments.role.InstrumentException;

/** The test engine. Discovery builds plan, part and rows without touching the bench; execution walks that tree. */
final class RowcallEngine implements TestEngine {
    static final String ID = "rowcall";

    @Override
    public String getId() {
        return ID;
    }

    @Override
    public TestDescriptor discover(EngineDiscoveryRequest request, UniqueId id) {
        EngineDescriptor engine = new EngineDescriptor(id, "Rowcall");
        request.getSelectorsByType(PartSelector.class)
                .forEach(selector -> engine.addChild(Descriptors.plan(id, selector.run())));
        return engine;
    }

    @Override
    public void execute(ExecutionRequest request) {
        execute(request.getRootTestDescriptor(), request.getEngineExecutionListener());
    }

    private static void execute(TestDescriptor descriptor, EngineExecutionListener listener) {
        listener.executionStarted(descriptor);
        if (descriptor instanceof Descriptors.PartDescriptor part) {
            PartRun run = part.run();
            try {
                run.begin();
                part.getChildren().forEach(row -> execute((Descriptors.RowDescriptor) row, run, listener));
            } finally {
                run.makeSafe();
            }
        } else {
            descriptor.getChildren().forEach(child -> execute(child, listener));
        }
        listener.executionFinished(descriptor, TestExecutionResult.successful());
    }

    private static void execute(Descriptors.RowDescriptor descriptor, PartRun run, EngineExecutionListener listener) {
        listener.executionStarted(descriptor);
        RowResult result = run.row(descriptor.row());
        RowRecord row = descriptor.row().record();
        listener.executionFinished(
                descriptor,
                switch (result.verdict()) {
                    case PASS, INFO -> TestExecutionResult.successful();
                    case FAIL, MARGINAL -> TestExecutionResult.failed(new AssertionFailedError(row.explain(result)));
                    case ERROR -> TestExecutionResult.failed(new InstrumentException(row.explain(result)));
                    case NOT_RUN, SKIPPED -> TestExecutionResult.aborted(new TestAbortedException(row.explain(result)));
                });
    }
}
