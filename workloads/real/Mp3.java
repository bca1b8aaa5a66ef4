import javazoom.jl.decoder.Bitstream;
import javazoom.jl.decoder.Decoder;
import javazoom.jl.decoder.Header;
import javazoom.jl.decoder.SampleBuffer;

/**
 * JLayer decodes tune.mp3, as a player would, and the samples are summed up in place of being played.
 * The argument is the number of frames, of which the tune has 78.
 */
public class Mp3 {
    public static void main(String[] arguments) throws Exception {
        int mostFrames = Real.isShort(arguments) ? 3 : arguments.length > 0 ? Integer.parseInt(arguments[0]) : 16;
        Bitstream stream = new Bitstream(Mp3.class.getResourceAsStream("tune.mp3"));
        Decoder decoder = new Decoder();
        int frames = 0;
        int peak = 0;
        int hash = 0;
        for (Header header; frames < mostFrames && (header = stream.readFrame()) != null; frames++) {
            SampleBuffer output = (SampleBuffer)decoder.decodeFrame(header, stream);
            short[] samples = output.getBuffer();
            for (int i = 0, count = output.getBufferLength(); i < count; i++) {
                peak = Math.max(peak, samples[i]);
                hash = hash * 31 + samples[i];
            }
            stream.closeFrame();
        }
        System.out.println(frames + " frames of " + decoder.getOutputChannels() + " channels at " +
                           decoder.getOutputFrequency() + " Hz, peak " + peak + ", hash " + hash);
    }
}
