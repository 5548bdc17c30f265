// Answers that repeat an argument in the field that its type, or the method's name, points to.
module Weighbridge

type Plate = Plate of string
type Scale = Metric | Imperial
type Weighing = { Remark: string; Vehicle: Plate; Kilos: float }
type Tolerance = { System: Scale; Margin: float }
type Tariff = { Band: string; Haulier: string; Fee: decimal }
type Advice = { Title: string; Query: string }

type IWeighbridgeApi =
    { estimateWeighing: Plate -> Async<Weighing>
      computeTolerance: Scale -> Async<Tolerance>
      calculateTariffByHaulier: string -> Async<Tariff>
      searchAdvice: string -> Async<Advice> }

let routeBuilder = sprintf "/api/%s/%s"
