package org.shellfill.experiment.scene;

import java.util.List;
import java.util.function.UnaryOperator;
import org.shellfill.inpaint.Damage;
import org.shellfill.inpaint.Inpainted;
import org.shellfill.inpaint.Inpainter;

/** Stages on which every inpainter is replaced by a wrong one. */
public final class WrongStages {

  private WrongStages() {}

  /** Runs this inpainter, whichever was asked for. */
  public static Stage always(Inpainter inpainter) {
    return new Stage(asked -> inpainter);
  }

  /** Fills nothing. */
  public static Stage idle() {
    return always((damage, execution) -> new Inpainted(damage.image(), 0, 0, List.of()));
  }

  /** Changes the problem before the right inpainter sees it. */
  public static Stage misreading(UnaryOperator<Damage> change) {
    return new Stage(
        asked -> (damage, execution) -> asked.inpaint(change.apply(damage), execution));
  }

  /** Changes the settings of one kind of inpainter. */
  public static <I extends Inpainter> Stage detuning(Class<I> kind, UnaryOperator<I> change) {
    return new Stage(asked -> kind.isInstance(asked) ? change.apply(kind.cast(asked)) : asked);
  }
}
