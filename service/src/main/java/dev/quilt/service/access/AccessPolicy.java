package dev.quilt.service.access;

import dev.quilt.service.problem.Refusal;
import java.net.InetAddress;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;
import org.springframework.stereotype.Component;

/** Decides whether this server asks for tokens, and stops it before it listens if nobody could give one. */
@Component
@ConditionalOnWebApplication
class AccessPolicy implements SmartInitializingSingleton {
    private final boolean tokensRequired;
    private final Tokens tokens;

    AccessPolicy(ServerProperties server, @Value("${quilt.require-tokens}") boolean alwaysRequired, Tokens tokens) {
        InetAddress address = server.getAddress();
        this.tokensRequired = alwaysRequired || address == null || !address.isLoopbackAddress();
        this.tokens = tokens;
    }

    boolean tokensRequired() {
        return tokensRequired;
    }

    @Override
    public void afterSingletonsInstantiated() {
        if (tokensRequired && !tokens.anyActive()) {
            throw Refusal.invalid("Quilt serves others only with tokens, and there is none."
                    + " Create one with: quilt token create NAME --role admin");
        }
    }
}
