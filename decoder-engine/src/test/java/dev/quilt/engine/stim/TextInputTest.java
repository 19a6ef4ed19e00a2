package dev.quilt.engine.stim;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.quilt.engine.InvalidInputException;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextInputTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsAMarkedFileWithAnyLineEndings(String charset) {
        byte[] file = "\uFEFFname: ξ\r\nb\rc\n".getBytes(Charset.forName(charset));

        assertThat(TextInput.decode(file)).isEqualTo("name: ξ\nb\nc\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsAnUnmarkedFile(String charset) {
        assertThat(TextInput.decode("name: ξ".getBytes(Charset.forName(charset))))
                .isEqualTo("name: ξ");
        assertThat(TextInput.decode(new byte[0])).isEmpty();
    }

    @Test
    void namesTheLineThatIsInALegacyCodePage() {
        assertThatThrownBy(() -> TextInput.decode("a\r\nnamé: b".getBytes(ISO_8859_1)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("Line 2", "0xE9", "Save the file as UTF-8");
    }

    @Test
    void quotesWithoutControlCharactersOrGreatLength() {
        assertThat(TextInput.quote("a\u001B[0m")).isEqualTo("'a\\x1B[0m'");
        assertThat(TextInput.quote("x".repeat(1000))).hasSizeLessThan(70).endsWith("...'");
    }
}
