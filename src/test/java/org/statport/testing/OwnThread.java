package org.statport.testing;

import static org.statport.imsl.Tag.IMSLS_SET_ERROR_FILE;
import static org.statport.imsl.math.MathTag.IMSL_SET_ERROR_FILE;

import java.lang.reflect.Method;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.statport.imsl.Imsls;
import org.statport.imsl.math.Imsl;

/** Runs each test on a new thread, and so with IMSL's default settings, and keeps its messages off the console. */
public final class OwnThread implements InvocationInterceptor {
    @Override
    public void interceptTestMethod(Invocation<Void> test, ReflectiveInvocationContext<Method> method,
            ExtensionContext context) throws Throwable {
        AtomicReference<Throwable> failure = new AtomicReference<>();
        Thread thread = new Thread(() -> {
            try {
                Imsls.outputFile(IMSLS_SET_ERROR_FILE, new StringBuilder());
                Imsl.outputFile(IMSL_SET_ERROR_FILE, new StringBuilder());
                test.proceed();
            } catch (Throwable e) {
                failure.set(e);
            }
        });
        thread.start();
        thread.join();
        if (failure.get() != null) {
            throw failure.get();
        }
    }

    @Override
    public void interceptTestTemplateMethod(Invocation<Void> test, ReflectiveInvocationContext<Method> method,
            ExtensionContext context) throws Throwable {
        interceptTestMethod(test, method, context);
    }
}
