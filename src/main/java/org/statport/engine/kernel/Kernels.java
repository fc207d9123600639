package org.statport.engine.kernel;

/** The one place that picks the kernel. */
final class Kernels {
    private Kernels() {}

    static Kernel choose() {
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            return new ScalarKernel();
        }
        try {
            return VectorKernel.suitsThisProcessor() ? new VectorKernel() : new ScalarKernel();
        } catch (LinkageError incubatingApiChanged) {
            return new ScalarKernel();
        }
    }
}
