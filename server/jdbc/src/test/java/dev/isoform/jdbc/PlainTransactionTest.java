package dev.isoform.jdbc;

import static dev.isoform.jdbc.Fixture.ADA;
import static dev.isoform.jdbc.Fixture.desk;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.isoform.submit.Desk;
import dev.isoform.submit.Post;
import dev.isoform.testkit.internal.database.TestDatabase;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(TestDatabase.class)
class PlainTransactionTest extends SharedTransactionContract {
    PlainTransactionTest(TestDatabase kind) {
        super(kind);
    }

    @Override
    JdbcStore open(DataSource dataSource) {
        return JdbcStore.builder(dataSource).shareTransactions().build();
    }

    @Override
    void audit(String name) throws SQLException {
        try (Connection connection = store.connection();
                PreparedStatement insert = connection.prepareStatement("INSERT INTO audit VALUES (?)")) {
            insert.setString(1, name);
            insert.executeUpdate();
        }
    }

    @Test
    void aHandlerCannotCommitByItself() {
        Desk desk = desk(store, submitted -> {
            audit("Ada");
            store.connection().commit();
        });

        assertThatThrownBy(() -> desk.create(Post.of(ADA))).hasMessageContaining("a handler cannot call commit()");
        assertThat(audited()).isEmpty();
    }

    @Test
    void thereIsNoConnectionOutsideASharedTransaction() {
        JdbcStore unshared = database.store();

        assertThatThrownBy(store::connection).hasMessageContaining("call connection() in a submit handler");
        assertThatThrownBy(
                        () -> desk(unshared, submitted -> unshared.connection()).create(Post.of(ADA)))
                .hasMessageContaining("build the store with shareTransactions()");
    }
}
