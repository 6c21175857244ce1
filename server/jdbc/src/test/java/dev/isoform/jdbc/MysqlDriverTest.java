package dev.isoform.jdbc;

import dev.isoform.testkit.internal.database.MariadbServer;

/** MySQL's own driver, which reads binary columns and counts changed rows in its own way. */
class MysqlDriverTest extends JdbcStoreContract {
    @Override
    String newUrl() {
        return MariadbServer.shared().newUrl().replace("jdbc:mariadb:", "jdbc:mysql:");
    }
}
